"""Sarabun, the typeface of Thai official documents, by weight."""

import fontpkg_sarabun

FONTS = {
    400: fontpkg_sarabun.ROOT / "files" / "Sarabun-Regular.ttf",
    700: fontpkg_sarabun.ROOT / "files" / "Sarabun-Bold.ttf",
}
