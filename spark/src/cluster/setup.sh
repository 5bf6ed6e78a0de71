# shellcheck shell=bash disable=SC2034
# What the scripts here share: the packaged jar, and a Spark on 127.0.0.1 made of Maven's jars.
here=$(cd -- "$(dirname -- "${BASH_SOURCE[0]}")" && pwd)
root=$(cd -- "$here/../../.." && pwd)
version=${SPARK_VERSION:-$(sed -n 's#.*<spark.version>\(.*\)</spark.version>#\1#p' "$root/spark/pom.xml")}
jar=$root/spark/target/mesoplex-spark-all.jar

export SPARK_HOME=$root/spark/target/spark-$version SPARK_SCALA_VERSION=2.13
export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1
spark=("${JAVA_HOME:+$JAVA_HOME/bin/}java" "@$here/java.options" -cp "$SPARK_HOME/jars/*")

# Builds the jar, the command and the example plugin, unless they are newer than all sources.
build_jar() {
  if [ ! -f "$jar" ] || [ -n "$(find "$root"/pom.xml "$root"/*/pom.xml "$root"/*/src/main \
    "$root"/examples/plugin/src/main -newer "$jar")" ]; then
    (cd "$root" && mvn -B -q -Dquick -Dmaven.test.skip -pl spark -am package >&2)
  fi
}

# A project of its own fetches the jars, so Spark has its own Guava, Jackson and logging, not ours.
fetch_spark() {
  [ -f "$SPARK_HOME/RELEASE" ] && return
  mkdir -p "$SPARK_HOME"
  cat >"$SPARK_HOME/pom.xml" <<EOF
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.mesoplex</groupId><artifactId>cluster</artifactId><version>0</version>
  <dependencies><dependency>
    <groupId>org.apache.spark</groupId><artifactId>spark-sql_2.13</artifactId><version>$version</version>
  </dependency></dependencies>
</project>
EOF
  mvn -B -q -f "$SPARK_HOME/pom.xml" -DoutputDirectory="$SPARK_HOME/jars" \
    org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies >&2
  echo "Spark $version" >"$SPARK_HOME/RELEASE"
}
