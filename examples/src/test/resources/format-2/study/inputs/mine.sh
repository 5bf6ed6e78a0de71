awk -F, -v OFS=, -v k="$3" 'NR > 1 { $NF = $1 % k } 1' "$1" > "$2"
