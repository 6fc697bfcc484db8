"""Seeded random values, written as a design writes them."""

import random


class Draw(random.Random):
    def __init__(self, ruleset, seed):
        super().__init__(f"{ruleset} {seed}")
        self.ruleset = ruleset
        self.thai = ruleset.startswith("eit")
        self.working_stress = ruleset.startswith("eit1007")
        self.has_load_table = self.thai or "th-" in ruleset

    def pick(self, *choices):
        return self.choice(choices)

    def chance(self, share):
        return self.random() < share

    def steps(self, low, high, step):
        """Round numbers, which land on thresholds far more often than floats would."""
        return self.randrange(low, high + 1, step)

    def maybe(self, share, /, **inputs):
        """All of these inputs, or none."""
        return inputs if self.chance(share) else {}

    def some(self, share, /, **inputs):
        """Each of these inputs by its own chance."""
        return {name: value for name, value in inputs.items() if self.chance(share)}

    def concrete(self, *usual):
        """Now and then on either side of the codes' floor, and of their cap on √f′c."""
        rare = self.chance(0.15)
        return f"{self.pick(16, 18, 60, 75, 90) if rare else self.pick(*usual)} MPa"

    def grade(self):
        return self.pick("SD30", "SD40", "SD40", "SD40", "Grade 60", "SD50")

    def hoops(self, *spacings):
        """Round ones fail under ACI."""
        plain = self.chance(0.4 if self.thai else 0.03)
        return f"{'RB9' if plain else self.pick('DB10', 'DB12')}@{self.pick(*spacings)} mm"

    def action(self, name, factored, unit, split):
        """Mu, or M_dead and M_live. Live load sometimes opposes dead load."""
        if not split:
            return {f"{name[0]}u{name[1:]}": f"{factored:.5g} {unit}"}
        live = self.uniform(0.2, 0.6) * (-0.6 if self.chance(0.1) else 1)
        parts = {"dead": 1 - abs(live), "live": live}
        return {f"{name}_{k}": f"{factored * v / 1.5:.5g} {unit}" for k, v in parts.items()}

    def common(self):
        """The inputs that plugins add to every kind."""
        controlled = 0.5 if "th-2566" in self.ruleset else 0.05
        return self.maybe(controlled, quality_control=self.chance(0.6)) | self.maybe(
            0.1, bar_numbers=self.pick("inch", "metric", "mm")
        )


def mm(**sizes):
    return {name: f"{size:.0f} mm" for name, size in sizes.items()}


def number(text):
    return float(text.split()[0])


def scaled(text, factor):
    return f"{number(text) * factor:.8g} {text.split()[1]}"
