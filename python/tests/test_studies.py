"""Studies for a paper: statistics, kept partitions, planted facts and figures."""

import shutil
from pathlib import Path

import mesoplex as mx
import numpy as np
import pytest
from scipy import stats

SMALL = {
    "model": "temporal",
    "set": {"nodes": 40, "aspects.time.size": 3, "edges.degrees.max": 10},
    "seed": 1,
    "show": "mean_nmi",
}


def stripes(network: mx.Network | None, k: int = 2) -> np.ndarray:
    return np.tile(np.arange(40)[:, None] % k, (1, 3))


def test_the_statistics_agree_with_scipy() -> None:
    names = ["leiden", "aggregate", "per-layer"]
    study = mx.experiment(
        **SMALL,
        sweep={"edges.mu": [0.3, 0.6]},
        detectors=names,
        partitions=6,
        networks=2,
        reference="aggregate",
        scores=["nmi"],
    )
    rows = study.comparisons.query("score == 'mean_nmi'")
    assert len(rows) == 6
    for _, row in rows.iterrows():
        runs = study.results
        if row["scope"] == "point":
            runs = runs[runs["edges.mu"] == row["edges.mu"]]
        means = runs.pivot_table("mean_nmi", "partition", "detector")
        test = stats.ttest_rel(means[row["detector"]], means["aggregate"])
        expected = [test.pvalue, *test.confidence_interval()]
        assert list(row[["p_value", "low", "high"]]) == pytest.approx(expected, rel=1e-6)
    means = study.results.pivot_table("mean_nmi", "partition", "detector")
    ranks = study.figures["ranks-mean_nmi"].numbers.set_index("detector")
    assert dict(ranks["mean_rank"]) == pytest.approx(dict((-means).rank(axis=1).mean()))
    assert ranks["friedman_p"].iloc[0] == pytest.approx(stats.friedmanchisquare(*means.T.values)[1])


def test_a_function_is_told_a_planted_fact_and_rescored_without_running(
    tmp_path: Path, capsys: pytest.CaptureFixture[str]
) -> None:
    def mine(network: mx.Network, k: int) -> np.ndarray:
        print("ran")
        return stripes(network, k)

    told = mx.detector(mine, set={"k": "{planted.communities}"})
    keys = {**SMALL, "detectors": {"mine": told}, "partitions": 3, "keep": "partitions"}
    study = mx.experiment(**keys, scores=["nmi"], out=tmp_path)
    assert list(study.results["found_communities"]) == list(study.results["planted_communities"])
    assert "mine is told the planted number" in study.latex
    kept = study.partition(2).labels
    assert mx.score(kept, stripes(None, study.results["planted_communities"][2]))["mean_nmi"] == 1
    assert capsys.readouterr().out.count("ran") == 3

    again = mx.experiment(**keys, scores=["nmi", "ari"], out=tmp_path, rescore=True)
    assert "ran" not in capsys.readouterr().out
    assert again.results.drop(columns=["mean_ari", "multilayer_ari"]).equals(study.results)

    with pytest.raises(mx.InputError, match="'out'"):
        mx.experiment(**keys)
    with pytest.raises(mx.InputError, match="Only a study"):
        mx.detect(mx.generate("temporal", seed=1).network, told)


def test_a_moved_study_repeats_and_its_tables_have_true_values(tmp_path: Path) -> None:
    project = tmp_path / "project"
    project.mkdir()
    (project / "mine.sh").write_text('cp "$1" "$2"\n')
    mine = {
        "type": "command",
        "run": ["sh", "mine.sh", "{states}", "{output}", "{flag}"],
        "params": {"flag": "-a"},
        "sweep": {"flag": ["--alpha=0.1", "=1+1"]},
    }
    study = mx.experiment(
        **SMALL, detectors={"mine": mine}, folder=project, allow_commands=True, out=tmp_path / "a"
    )
    assert "'--alpha=0.1" in (tmp_path / "a/results.csv").read_text()
    for table in study.results, study.summary, study.figures["curves-mean_nmi"].numbers:
        assert list(table["flag"]) == ["--alpha=0.1", "=1+1"]

    shutil.rmtree(project)
    moved = (tmp_path / "a").rename(tmp_path / "b")
    again = mx.experiment(moved, allow_commands=True)
    assert again.results.drop(columns="seconds").equals(study.results.drop(columns="seconds"))
    assert set(again.results["status"]) == {"ok"}


def test_a_finished_study_is_drawn_for_print(tmp_path: Path) -> None:
    mx.experiment(**SMALL, detectors=[stripes, "aggregate"], partitions=3, out=tmp_path / "study")
    study = mx.read_study(tmp_path / "study", set={"figures.width": "8.6cm"})
    figure = mx.plot(study, out=tmp_path / "figure.pdf")
    assert 'width="243.78pt"' in figure.svg
    assert (tmp_path / "figure.pdf").read_bytes().startswith(b"%PDF")
