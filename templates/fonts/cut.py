"""Cuts DejaVu Sans into the small single-byte fonts that reports embed.

Run it only to change the character sets below; it needs fontTools:

    python3 cut.py "$(go list -m -f '{{.Dir}}' codeberg.org/go-fonts/dejavu)"
"""

import io
import json
import sys
import zlib
from pathlib import Path

from fontTools import agl, subset
from fontTools.ttLib import TTFont

FIRST_CODE = 32
CUTS = {
    # What nearly every report needs. ASCII comes first, so that it keeps its codes.
    "common": "".join(map(chr, range(32, 127))) + "□"
    + "".join(map(chr, range(ord("А"), ord("я") + 1))) + "Ёё"
    + "«»“”’–—…•·№§°±−×÷‰Øµ⁻¹²³⁶≤≥≈≠√∞∠∂′″←→↑↓ΔΣΦαβγδεηθλμνξπρστφχψω",
    # Kazakh, Ukrainian and Belarusian letters, the rest of Greek, Western accents, rarer signs.
    "extra": "ӘәҒғҚқҢңӨөҰұҮүҺһІіЇїЄєҐґЎў"
    + "ΑΒΓΕΖΗΘΙΚΛΜΝΞΟΠΡΤΥΧΨΩζικοςυϕ"
    + "ÄÅÇÉÖÜßàáâäåçèéêíñóôöøúü"
    + "₀₁₂₃₄₅₆₇₈₉₊₋⁰⁴⁵⁷⁸⁹⁺¼½¾"
    + "⌀∅∆∑∏∫∓⋅⊥∥↔⇒✓✗▲▼●○■„‘‑‒©®™€₽₸\u0304\u0302",
}
WEIGHTS = {"regular": "dejavusans/DejaVuSans.ttf", "bold": "dejavusansbold/DejaVuSans-Bold.ttf"}


def glyph_name(char):
    """Viewers find a glyph, and the text it stands for, by this name; old ones know only Adobe's."""
    cyrillic = [n for n, codes in agl.LEGACY_AGL2UV.items() if codes == [ord(char)] and n.startswith("afii")]
    return agl.UV2AGL.get(ord(char)) or min(cyrillic, default=f"uni{ord(char):04X}")


def cut(source, chars, name):
    assert len(set(chars)) == len(chars) <= 256 - FIRST_CODE, len(chars)
    font = TTFont(source, recalcTimestamp=False)
    options = subset.Options(hinting=False, glyph_names=True, layout_features=[], notdef_outline=True)
    options.drop_tables += ["FFTM", "GDEF", "GPOS", "GSUB", "MATH", "kern"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(text=chars)
    subsetter.subset(font)
    file = io.BytesIO()
    font.save(file)

    def scaled(units):
        return round(units * 1000 / font["head"].unitsPerEm)

    head, glyphs = font["head"], font.getBestCmap()
    widths = [0] * FIRST_CODE + [scaled(font["hmtx"][glyphs[ord(c)]][0]) for c in chars]
    definition = {
        "Tp": "TrueType",
        # A subset's name starts with six capitals of its own.
        "Name": name.upper().replace("-", "")[:6] + "+" + font["name"].getDebugName(6),
        "File": name + ".z",
        "OriginalSize": file.tell(),
        "Desc": {
            "Ascent": scaled(font["hhea"].ascent),
            "Descent": scaled(font["hhea"].descent),
            "CapHeight": 729,
            "Flags": 32,
            "FontBBox": {k: scaled(v) for k, v in
                         dict(Xmin=head.xMin, Ymin=head.yMin, Xmax=head.xMax, Ymax=head.yMax).items()},
            "StemV": 50 + (font["OS/2"].usWeightClass // 65) ** 2,
        },
        "Chars": chars,
        "Diff": f"{FIRST_CODE} " + "".join("/" + glyph_name(c) for c in chars),
        "Cw": widths + [0] * (256 - len(widths)),
    }
    here = Path(__file__).parent
    (here / f"{name}.z").write_bytes(zlib.compress(file.getvalue(), 9))
    text = json.dumps(definition, ensure_ascii=False, separators=(",", ":"))
    (here / f"{name}.json").write_text(text + "\n", encoding="utf-8")


for cut_name, cut_chars in CUTS.items():
    for weight, path in WEIGHTS.items():
        cut(Path(sys.argv[1]) / path, cut_chars, f"{cut_name}-{weight}")
