#!/bin/sh
# Runs the Maven version pinned in .mvn/maven-version from the user's cache. A missing version is
# fetched from MVNW_REPOURL where that is set, and otherwise by coordinates with the installed Maven.
set -eu

project=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
version=$(cat "$project/.mvn/maven-version")
cache="${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/dists"
maven="$cache/apache-maven-$version"

if [ ! -f "$maven/bin/mvn" ]; then
    echo "Fetching Maven $version" >&2
    mkdir -p "$cache"
    scratch=$(mktemp -d "$cache/fetch.XXXXXX")
    trap 'rm -rf "$scratch"' EXIT
    if [ -n "${MVNW_REPOURL:-}" ]; then
        archive="${MVNW_REPOURL%/}/org/apache/maven/apache-maven/$version/apache-maven-$version-bin.zip"
        (cd "$scratch" && curl -fsSL -o maven.zip "$archive" && jar xf maven.zip)
    elif command -v mvn >/dev/null 2>&1; then
        (cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
            "-Dartifact=org.apache.maven:apache-maven:$version:zip:bin" -DoutputDirectory=. >&2)
    else
        echo "mvnw: Maven is not installed. Install any Maven 3, or set MVNW_REPOURL to a Maven repository." >&2
        exit 1
    fi
    [ -d "$maven" ] || mv "$scratch/apache-maven-$version" "$maven"
    rm -rf "$scratch"
fi

exec sh "$maven/bin/mvn" "$@"
