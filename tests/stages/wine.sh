#!/usr/bin/env bash
# Builds the Windows DLLs with MinGW, and runs the native tests under wine. It needs Debian 12.
set -euo pipefail
# shellcheck source=tests/cross_toolchain.sh
source tests/cross_toolchain.sh

mingw=x86_64-w64-mingw32
wine=/usr/lib/wine/wine64
want gcc-mingw-w64-x86-64-win32 has_command $mingw-gcc
want g++-mingw-w64-x86-64-win32 has_command $mingw-g++
want gfortran-mingw-w64-x86-64-win32 has_command $mingw-gfortran
want wine64 has_command $wine
use_cross_toolchain

# Rust's standard library imports one function that this wine lacks.
mkdir -p "$platforms/dlls"
$mingw-gcc -shared -x c - -o "$platforms/dlls/bcryptprimitives.dll" -ladvapi32 <<'END'
#include <windows.h>
#include <ntsecapi.h>
__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE bytes, SIZE_T count) { return RtlGenRandom(bytes, (ULONG)count); }
END

compiler_dlls=$(dirname "$($mingw-gcc -print-libgcc-file-name)")
export WINEPREFIX=$platforms/wine WINEDEBUG=-all WINEPATH="$platforms/dlls;$compiler_dlls;/usr/$mingw/lib"
# Wine prints as it makes its folder, which would spoil an example's output.
[[ -d $WINEPREFIX ]] || $wine wineboot --init

with_standard_library_from_source test_with_cmake mingw -DCMAKE_SYSTEM_NAME=Windows \
    -DWIGNERNJ_RUST_TARGET=x86_64-pc-windows-gnu -DCMAKE_CROSSCOMPILING_EMULATOR=$wine \
    -DCMAKE_C_COMPILER=$mingw-gcc -DCMAKE_CXX_COMPILER=$mingw-g++ -DCMAKE_Fortran_COMPILER=$mingw-gfortran
