# The command line's archive, unpacked away from the sources.

# Sets $archive.
unpack_archive() {
  local base=$installed/rowpact-cli/$version/rowpact-cli-$version-bin
  mkdir "un packed" zip bin
  tar -C "un packed" -xzf "$base.tar.gz"
  (cd zip && jar xf "$base.zip")
  expect "the zip and the tar hold the same files" succeeds diff -r zip "un packed"
  archive="$work/un packed/rowpact-$version"
  ln -s "../un packed/rowpact-$version/bin/rowpact" bin/rowpact
}

check_archive_validates() {
  expect "the archive prints the README's violations" prints_what_the_readme_shows \
    bin/rowpact validate --contract Order.java orders.csv
  expect "and gives status 1" [ "$status" = 1 ]
  rm -f valid.parquet runs.db
  run bin/rowpact validate --contract Order.java --valid-out valid.parquet --catalog runs.db orders.csv
  expect "it writes Parquet and a catalog, with no warning" [ "$status$(cat err)" = 1 -a -s valid.parquet -a -s runs.db ]
}

# completions WORD...: what bash offers for the last word.
completions() (
  set +euo pipefail
  . "$archive/completion/rowpact.bash"
  COMP_WORDS=(rowpact "$@") COMP_CWORD=$# COMP_LINE="rowpact $*"
  _complete_rowpact 2>/dev/null
  printf '%s\n' "${COMPREPLY[@]}"
)

refuses() {
  run "${@:2}"
  [ "$status" = 2 ] && grep -q "$1" err
}

check_archive() {
  check_archive_validates
  run bin/rowpact --version
  expect "it knows its version" grep -qx "rowpact $version" out
  # An address without a key is refused before any request.
  JAVA_OPTS=-XshowSettings:properties run bin/rowpact validate --contract Order.java s3://shop/
  expect "it has the AWS SDK" grep -q /lib/aws/s3- err

  mkdir -p old-java/bin
  touch old-java/bin/java && chmod +x old-java/bin/java
  echo 'JAVA_VERSION="11.0.2"' >old-java/release
  expect "an old Java is refused" refuses "is 11.0.2" env JAVA_HOME="$work/old-java" bin/rowpact --version
  expect "so is a missing one" refuses "needs a JDK" env JAVA_HOME="$work/no-java" bin/rowpact --version
  cp "$archive/bin/rowpact" bin/copy
  expect "a launcher without its jars says so" refuses "link to the launcher" bin/copy --version

  run bin/rowpact --help
  local commands
  commands=$(sed -nE '/^Commands:/,$s/^  ([a-z]+) .*/\1/p' out | sort)
  expect "completion offers the commands of --help" [ "${commands:-none}" = "$(completions '' | grep -v '^-' | sort)" ]
  expect "and their options" [ "$(completions validate --valid-o)" = --valid-out ]
}
