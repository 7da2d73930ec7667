# What every installed jar must have.

has_module_name() {
  if jar tf "$1" | grep -x module-info.class >/dev/null; then return; fi
  jar xf "$1" META-INF/MANIFEST.MF && grep -q '^Automatic-Module-Name: dev\.rowpact\.' META-INF/MANIFEST.MF
}

has_sources() {
  jar tf "$1-sources.jar" >out && grep -q '^dev/rowpact/.*\.java$' out
}

has_public_javadoc() {
  jar tf "$1-javadoc.jar" >out && grep -qx index.html out && ! grep -q /internal/ out
}

check_jars() {
  local folder name base bom=$installed/rowpact-bom/$version/rowpact-bom-$version.pom
  for folder in "$installed"/*/; do
    name=$(basename "$folder")
    base=$folder$version/$name-$version
    case $name in rowpact-bom | rowpact-parent) continue ;; esac
    expect "$name has a module name" has_module_name "$base.jar"
    expect "$name has sources" has_sources "$base"
    expect "$name has Javadoc, without internal packages" has_public_javadoc "$base"
    # A BOM cannot give a plugin its version.
    [ "$name" = rowpact-maven-plugin ] || expect "$name is in the BOM" grep -q "<artifactId>$name<" "$bom"
  done
}
