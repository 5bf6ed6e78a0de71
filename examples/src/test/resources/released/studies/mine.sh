# Splits the nodes into odd and even. It counts its runs, and hangs in the third if asked to.
echo run >> calls
if [ -e hang ] && [ "$(wc -l < calls)" -eq 3 ]; then sleep 60; fi
awk -F, -v OFS=, 'NR > 1 { $NF = $1 % 2 } { print }' "$1" > "$2"
