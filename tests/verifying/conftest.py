import platformdirs
import pytest


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setattr(platformdirs, "user_cache_path", lambda *_, **__: tmp_path / "cache")
    return tmp_path / "cache"


@pytest.fixture
def verify(run, tvla):
    def results(domain, schema, *words):
        """A word is a flag, or else a formula."""
        formulas = [f"--never={word}" for word in words if word.startswith("(")]
        flags = [word for word in words if word.startswith("--")]
        outcome = run("verify", domain, schema, "--json", *formulas, *flags)
        assert outcome.code in (0, 1), outcome.err
        answer = outcome.json
        answer["proved"] = [result["proved"] for result in answer["results"]]
        assert outcome.code == bool(answer["vacuous"] or (formulas and not all(answer["proved"])))
        return answer

    return results
