"""How often a sound evaluation leaves the ranges that `emobench placebo` prints.

    python -m benchmarks.placebo_chance

Each trial is one point, which is the worst case: all of its windows get the same answer.
"""

from itertools import product

import numpy as np

from emobench.datasets.seed import CLIP_CODES, CLIP_SECONDS
from emobench.placebo.chance import Trials, chance_of

N_FEATURES = 32


def rated(*n_high):
    """Subjects with so many high ratings among 40."""
    return [Trials((np.arange(40) < n).astype(int), np.ones(40)) for n in n_high]


SESSION = Trials(np.array(CLIP_CODES) + 1, np.array(CLIP_SECONDS, float))
DESIGNS = {
    "DEAP, one subject": rated(20),
    "DEAP, one subject, 30 high": rated(30),
    "DEAP, quadrants": [Trials(np.arange(40) % 4, np.ones(40))],
    "DEAP, 8 subjects": rated(*[20] * 8),
    "DEAP, 8 subjects, 12 to 33 high": rated(*range(12, 34, 3)),
    "SEED, one session": [SESSION],
    "SEED, 9 sessions": [SESSION] * 9,
}


def nearest_trial(train, y, test):
    return y[((train**2).sum(axis=1) - 2 * test @ train.T).argmin(axis=1)]


def ridge(train, y, test):
    centre, targets = train.mean(axis=0), np.eye(y.max() + 1)[y]
    train, prior = train - centre, targets.mean(axis=0)
    weights = np.linalg.solve(train.T @ train + 10 * np.eye(train.shape[1]), train.T @ targets)
    return ((test - centre) @ weights + prior).argmax(axis=1)


def scores(rng, subjects, model, tested):
    """Return the accuracy and balanced accuracy of one pooled, stratified split of whole trials."""
    y = np.concatenate([own.classes for own in subjects])
    seconds = np.concatenate([own.seconds for own in subjects])
    who = np.repeat(range(len(subjects)), len(subjects[0].classes))
    X = rng.normal(size=(len(subjects), N_FEATURES))[who] + rng.normal(size=(len(y), N_FEATURES))
    fold = np.empty(len(y), int)
    fold[np.lexsort((rng.random(len(y)), y, who))] = np.arange(len(y)) % 5
    right = np.zeros(len(y))
    for number in tested:
        test = fold == number
        right[test] = model(X[~test], y[~test], X[test]) == y[test]
    weights = seconds * np.isin(fold, tested)
    recalls = np.bincount(y, weights * right) / np.bincount(y, weights)
    return np.average(right, weights=weights), recalls.mean()


def shares_outside(subjects, model, repeats, seed=0):
    """Return the shares of scores under and over each range."""
    rng = np.random.default_rng(seed)
    drawn = np.array(
        [
            [*scores(rng, subjects, model, range(5)), *scores(rng, subjects, model, [0])]
            for _ in range(repeats)
        ]
    )
    low, high = np.array(list(vars(chance_of(subjects)).values())).T
    return (drawn < low).mean(axis=0), (drawn > high).mean(axis=0)


def main():
    print("Under / over, in %: accuracy and balanced accuracy of five folds, then of one")
    for (name, subjects), model in product(DESIGNS.items(), (nearest_trial, ridge)):
        under, over = shares_outside(subjects, model, repeats=2000)
        cells = (f"{100 * a:4.1f} /{100 * b:4.1f}" for a, b in zip(under, over, strict=True))
        print(f"{name:32} {model.__name__:14}", *cells, sep="   ")


if __name__ == "__main__":
    main()
