"""A digest of an exercise's question ids, values and keys over many seeds."""

from hashlib import sha256

from grader.bank.draw import draw_many
from grader.marking.mark import key

SEEDS = [*map(str, range(1500)), *(f"td-{n}/élève {n}" for n in range(500))]


def digest(exercise, names):
    """Of the values and keys of `names`, to ten digits: the last ones depend on the platform."""
    variants = draw_many(exercise, SEEDS)
    lines = [" ".join(f"{variant.si[name]:.9e}" for name in names) for variant in variants]
    for name, question in exercise.questions.items():
        shown = variants[:200] if question.options else variants[:1]
        if question.options or question.kind.literal:
            lines += (key(variant, name, "en").typed for variant in shown)
    return sha256("\n".join(lines).encode()).hexdigest()[:16]
