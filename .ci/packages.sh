#!/usr/bin/env bash
# Installs those of Debian's packages that the stages need and the machine lacks.
set -euo pipefail

packages=(make ccache gcc gfortran libcunit1-dev gnuplot-nox locales clang clang-format clang-tidy shellcheck python3
    python3-venv git curl cmake pkg-config groff-base gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user
    gcc-mingw-w64-x86-64 gfortran-mingw-w64-x86-64 wine wine64 wine64-preloader zip unzip build-essential debhelper
    lintian emscripten esbuild node-typescript node-chart.js libjs-chart.js eslint chromium)
missing=()
for package in "${packages[@]}"; do
    [ "$package" = gnuplot-nox ] && command -v gnuplot >/dev/null && continue
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
done
if [ ${#missing[@]} -gt 0 ]; then
    echo "installing ${missing[*]}"
    apt-get -qq update
    DEBIAN_FRONTEND=noninteractive apt-get -qq install --no-install-recommends -o Dpkg::Options::=--force-unsafe-io \
        "${missing[@]}" >/dev/null
fi
