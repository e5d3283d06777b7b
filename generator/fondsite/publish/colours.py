"""The archive's colours, adjusted as far as WCAG's contrast asks, for the light scheme and the dark."""

from fondsite.config.options import LookOptions

Colour = tuple[float, ...]
_WHITE, _BLACK = (255, 255, 255), (0, 0, 0)
# In each scheme of site.css, the background against which text is hardest to read.
_ON_LIGHT, _ON_DARK = (240, 236, 228), (56, 50, 40)
_ENOUGH = 4.6


def colour_rules(look: LookOptions) -> str:
    rules = ""
    if look.colour:
        brand = _read(look.colour)
        ink = max(_WHITE, _BLACK, key=lambda ink: _contrast(ink, brand))
        rules += f"--brand: {_written(brand)}; --on-brand: {_written(ink)}; "
    if written := look.link_colour or look.colour:
        light, dark = _legible(_read(written), _ON_LIGHT, _BLACK), _legible(_read(written), _ON_DARK, _WHITE)
        rules += f"--link: light-dark({light}, {dark}); "
    return rules and f":root {{ {rules}}}\n"


def _read(written: str) -> Colour:
    digits = written[1:]
    return tuple(bytes.fromhex(digits if len(digits) == 6 else "".join(digit * 2 for digit in digits)))


def _written(colour: Colour) -> str:
    return "#" + bytes(map(round, colour)).hex()


def _contrast(one: Colour, other: Colour) -> float:
    def luminance(colour: Colour) -> float:
        linear = (part / 3294.6 if part <= 10 else ((part / 255 + 0.055) / 1.055) ** 2.4 for part in colour)
        return float(sum(weight * part for weight, part in zip((0.2126, 0.7152, 0.0722), linear, strict=True))) + 0.05

    darker, lighter = sorted(map(luminance, (one, other)))
    return lighter / darker


def _legible(colour: Colour, background: Colour, towards: Colour) -> str:
    steps = (tuple(a + (b - a) * step / 50 for a, b in zip(colour, towards, strict=True)) for step in range(51))
    return _written(next(step for step in steps if _contrast(step, background) >= _ENOUGH))
