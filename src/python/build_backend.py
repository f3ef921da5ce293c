"""Builds the wheel with CMake and the standard library alone, so pip has nothing to download."""

from __future__ import annotations

import base64
import hashlib
import os
import re
import shlex
import subprocess
import sysconfig
import tarfile
import tempfile
import zipfile
from collections.abc import Mapping
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
PACKAGE = TOP / "src/python/maxnpv"
SOURCES = ("CMakeLists.txt", "README.md", "pyproject.toml", "include", "scripts/packaging", "src")
NEEDED = ("gcc make cmake pkg-config libjansson-dev libhwloc-dev libxxhash-dev libcsv-dev "
          "libzip-dev libexpat1-dev")


def _version() -> str:
    found = re.search(r"project\(maxnpv VERSION (\S+)", (TOP / "CMakeLists.txt").read_text("utf-8"))
    assert found is not None
    return found[1]


def _metadata() -> bytes:
    head = ("Metadata-Version: 2.1\n"
            "Name: maxnpv\n"
            f"Version: {_version()}\n"
            "Summary: Project schedules of highest net present value under cash-flow balance\n"
            "Requires-Python: >=3.9\n"
            "Provides-Extra: pandas\n"
            'Requires-Dist: pandas; extra == "pandas"\n'
            "Description-Content-Type: text/markdown\n\n")
    return head.encode() + (TOP / "README.md").read_bytes()


def _compile_library() -> bytes:
    jobs = str(len(os.sched_getaffinity(0)))
    extra = shlex.split(os.environ.get("CMAKE_ARGS", ""))
    with tempfile.TemporaryDirectory() as build:
        try:
            subprocess.run(["cmake", "-S", TOP, "-B", build, "-DCMAKE_BUILD_TYPE=Release",
                            "-DCMAKE_SHARED_LINKER_FLAGS=-s", *extra], check=True)
            subprocess.run(["cmake", "--build", build, "--parallel", jobs,
                            "--target", "maxnpv_shared"], check=True)
        except (OSError, subprocess.CalledProcessError) as failure:
            raise SystemExit(f"could not build the C library: {failure}\n"
                             f"On Debian it needs: apt-get install {NEEDED}") from failure
        return Path(build, "libmaxnpv.so").read_bytes()


def _record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=")
    return f"{name},sha256={digest.decode()},{len(content)}\n"


def build_wheel(wheel_directory: str, config_settings: Mapping[str, str] | None = None,
                metadata_directory: str | None = None) -> str:
    # The library is loaded with ctypes, so any Python 3 of the platform can use it.
    tag = "py3-none-" + re.sub(r"[-.]", "_", sysconfig.get_platform())
    info = f"maxnpv-{_version()}.dist-info"
    files = {f"maxnpv/{path.name}": path.read_bytes()
             for path in sorted(PACKAGE.iterdir()) if path.is_file()}
    files["maxnpv/libmaxnpv.so"] = _compile_library()
    files[f"{info}/METADATA"] = _metadata()
    files[f"{info}/WHEEL"] = ("Wheel-Version: 1.0\nGenerator: maxnpv\n"
                              f"Root-Is-Purelib: false\nTag: {tag}\n").encode()
    record = "".join(_record_line(name, content) for name, content in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    wheel_name = f"maxnpv-{_version()}-{tag}.whl"
    with zipfile.ZipFile(Path(wheel_directory, wheel_name), "w") as wheel:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel_name


def _without_caches(entry: tarfile.TarInfo) -> tarfile.TarInfo | None:
    return None if "__pycache__" in entry.name else entry


def build_sdist(sdist_directory: str, config_settings: Mapping[str, str] | None = None) -> str:
    stem = f"maxnpv-{_version()}"
    with tarfile.open(Path(sdist_directory, f"{stem}.tar.gz"), "w:gz") as archive:
        for source in SOURCES:
            archive.add(TOP / source, f"{stem}/{source}", filter=_without_caches)
        with tempfile.NamedTemporaryFile() as metadata:
            Path(metadata.name).write_bytes(_metadata())
            archive.add(metadata.name, f"{stem}/PKG-INFO")
    return f"{stem}.tar.gz"
