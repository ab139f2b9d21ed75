"""A user's script that uses all of the public interface. It writes into the working folder."""

from sklearn.naive_bayes import GaussianNB

from emobench import EmobenchError, Result, evaluate, fit, load_results, predict, run
from tests.release.v2 import recordings

SMALL = ["dataset.subjects=3", "dataset.n_trials=8", "dataset.seconds=4", "n_jobs=1", "home=study"]
FRONTAL = "preprocess.channels=[F3,F4,FC1,FC2]"


def table(frame):
    return frame.astype(object).where(frame.notna(), None).to_dict("list")


def described(result):
    print(result)
    print(result.verdict)
    return {
        "is_result": isinstance(result, Result),
        "name": result.name,
        "balanced_accuracy": result.balanced_accuracy,
        "leaks": result.leaks,
        "confounds": result.confounds,
        "access": result.access,
        "notes": result.notes,
        "verdict": result.verdict,
        "blind": dict(result.blind),
        "metrics": dict(result.metrics),
        "intervals": dict(result.intervals),
        "record": {key: type(value).__name__ for key, value in result.record.items()},
        "folder": {path.name: path.is_file() for path in result.folder.iterdir()},
        "predictions": table(result.predictions()),
    }


def refusal(call, *arguments, **options):
    try:
        call(*arguments, **options)
    except EmobenchError as error:
        print(error)
        return {"message": str(error), "is_value_error": isinstance(error, ValueError)}


returned = {}
returned["run"] = described(run(*SMALL, FRONTAL))
returned["leaky run"] = described(
    run(*SMALL, "model=knn", "protocol=kfold", "protocol.n_splits=2", "protocol.unit=window")
)

data, about = recordings.windows()
labels = about.pop("labels")
overrides = ["feature=band_power", "home=study", "track=false"]
returned["evaluate"] = described(evaluate(GaussianNB(), data, labels, **about, overrides=overrides))

folder = fit(*SMALL, FRONTAL, "track=false", out="model", unlabelled=())
returned["fit"] = {"name": folder.name, "files": {p.name: p.is_file() for p in folder.iterdir()}}
predicted = predict(folder, recordings.new_person(), overrides=["dataset.unit=uV"], trust_code=False)
returned["predict"] = {"table": table(predicted), "notes": predicted.attrs["notes"]}

results = load_results(home="study")
returned["load_results"] = {"table": table(results), "left_out": results.attrs["left_out"]}

returned["refusals"] = [
    refusal(run, "model=svn"),
    refusal(evaluate, GaussianNB(), data, labels),
    refusal(predict, folder, data[0], overrides="dataset.unit=uV"),
]
