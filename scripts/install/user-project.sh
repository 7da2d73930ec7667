# A user's Maven project, made of the README's snippets.

# block FILE LANGUAGE [N]: the first, or Nth, fenced block in that language.
block() {
  awk -v fence="\`\`\`$2" -v n="${3:-1}" 'inside && /^```/ { exit } inside { print } $0 == fence && ++seen == n { inside = 1 }' "$root/$1"
}

read_snippets() {
  set_up=$(block README.md xml)
  block README.md csv >orders.csv
  # A snippet may leave out its package and imports.
  {
    echo 'package shop; import dev.rowpact.annotations.*; import java.time.*;'
    block README.md java | sed '/^package /d'
  } >Order.java
  sed -nE -e 's/^[^ ]*(orders\.csv:[0-9]+: )/\1/p' -e '/^[0-9]+ violations in /{p;q;}' "$root/README.md" >shown
  expect "the README shows violations" grep -q '^orders\.csv:' shown
}

prints_what_the_readme_shows() {
  run "$@"
  [ ! -s err ] && diff shown out >&2
}

write_project() {
  mkdir -p "$1/src/main/java/shop"
  cp Order.java "$root/scripts/install/Main.java" "$1/src/main/java/shop"
  cat >"$1/pom.xml" <<XML
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>shop</groupId>
  <artifactId>shop</artifactId>
  <version>1</version>
  $([[ $set_up == *"<properties>"* ]] || echo '<properties><maven.compiler.release>17</maven.compiler.release></properties>')
  $set_up
</project>
XML
}

build_project() {
  expect "the user's project builds" succeeds mvn -B -ntp -q "$in_repository" -f "$1" \
    compile org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies
}

# check_class_path FOLDER
check_class_path() {
  write_project "$1"
  build_project "$1"
  expect "it prints the README's violations" prints_what_the_readme_shows \
    java -cp "$1/target/classes:$1/target/dependency/*" shop.Main orders.csv
}

# check_module_path FOLDER: needs the unpacked archive, for the extensions and what they depend on.
check_module_path() {
  write_project "$1"
  echo 'module shop { requires dev.rowpact; }' >"$1/src/main/java/module-info.java"
  build_project "$1"
  expect "it prints the README's violations on the module path" prints_what_the_readme_shows \
    java -p "$1/target/classes:$1/target/dependency" -m shop/shop.Main orders.csv

  local everything=$1/target/classes:$archive/lib:$archive/lib/aws:$installed/rowpact-table/$version/rowpact-table-$version.jar
  expect "all the modules resolve together" succeeds \
    java -p "$everything" --add-modules ALL-MODULE-PATH --show-module-resolution -m shop/shop.Main orders.csv
  expect "the Excel reader is bound" grep -q "^dev.rowpact binds dev.rowpact.excel " out
  run java -p "$everything" -m shop/shop.Main valid.parquet
  expect "the Parquet reader is found" grep -qi "no violations" out
}
