#!/usr/bin/env bash
# Installs a clone as a user would, and runs the README's first example in a project of its own.
# Another project has the annotation processor, beside Lombok.
set -euo pipefail
project=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
fail() { echo "install trial: $1" >&2; exit 1; }

git clone -q "file://$project" "$work/shownif"
cd "$work/shownif"
mvn -B -ntp -q -DskipTests install
for kind in sources javadoc; do
  compgen -G "target/shownif-*-$kind.jar" >/dev/null || fail "there is no $kind jar"
done
version=$(cd / && java -jar "$work/shownif/target/shownif-cli.jar" --version)
[[ $version =~ ^shownif\ ([0-9].*)$ ]] || fail "--version printed '$version'"

cp -r src/it/consumer "$work/consumer"
mkdir -p "$work/consumer/src/main/java/trial"
example=$(awk '/^```java/ { inside = 1; next } inside && /^```/ { exit } inside' README.md)
cat > "$work/consumer/src/main/java/trial/Main.java" <<JAVA
package trial;
$(grep '^import ' <<<"$example")
public class Main {
  public static void main(String[] arguments) {
$(grep -v '^import ' <<<"$example")
  }
}
JAVA
build() { mvn -B -ntp -q -f "$work/$1" -Dshownif.version="${version#shownif }" compile; }
# Without the processor a typo fails nothing.
echo 'package trial; class Typo { @dev.shownif.model.annotation.ShownIf("nothing") int row; }' \
  > "$work/consumer/src/main/java/trial/Typo.java"
build consumer

path=$work/consumer/target/classes:$(cat "$work/consumer/target/dependencies.txt")
if tr : '\n' <<<"$path" | grep -E '/(picocli|flatlaf|jackson|jakarta|javafx)[^/]*\.jar'; then
  fail "a user of the library inherits what only the command needs"
fi
expected=$(sed -n 's|.*// prints: ||p' <<<"$example")
[ -n "$expected" ] || fail "the README's first example says nothing of what it prints"
[ "$(java -cp "$path" trial.Main)" = "$expected" ] || fail "wrong output on the class path"
[ "$(java -p "$path" -m trial/trial.Main)" = "$expected" ] || fail "wrong output on the module path"

# A module that brings JavaFX can use the package "fx".
mkdir -p "$work/fx/src/sheet"
echo 'module sheet { requires dev.shownif; requires javafx.controls; }' > "$work/fx/src/module-info.java"
cat > "$work/fx/src/sheet/Main.java" <<'JAVA'
package sheet;
public class Main {
  javafx.scene.Node inspector() { return new dev.shownif.fx.PropertySheet(); }
  public static void main(String[] arguments) {
    var value = dev.shownif.fx.FxBinder.toValue(io.reactivex.rxjava3.core.Observable.just(true));
    System.out.println(value.get());
  }
}
JAVA
mvn -B -ntp -q dependency:build-classpath -DincludeGroupIds=org.openjfx -Dmdep.outputFile="$work/fx/path"
path=$path:$(cat "$work/fx/path")
javac -p "$path" -d "$work/fx/classes" "$work/fx/src/module-info.java" "$work/fx/src/sheet/Main.java"
[ "$(java -p "$path:$work/fx/classes" -m sheet/sheet.Main)" = true ] || fail "wrong output with JavaFX"
[ "$(jar tf target/shownif-cli.jar | grep -c '^javafx/')" = 0 ] || fail "the command's jar has JavaFX in it"

cp -r src/it/checked "$work/checked"
build checked
mail=$work/checked/src/main/java/trial/Mail.java
sed -i 's/"signed /"singed /' "$mail"
line=$(grep -n singed "$mail" | cut -d: -f1)
rm -r "$work/checked/target"
said=$(build checked 2>&1) && fail "a typo in a condition did not fail the build"
grep -q "Mail.java:\[$line,.*did you mean 'signed'" <<<"$said" || fail "the typo was told as: $said"
echo "install trial: passed on the class path, on the module path with and without JavaFX, and with the processor"
