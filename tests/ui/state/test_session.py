import threading

from builders import SQUALANE_LINE, project

from tribosolvers.core.progress import Step
from tribosolvers.fast import Fast
from tribosolvers.numerics.compiling import COMPILING


def test_slow_results_survive_another_solver_and_an_edit_of_prose(user):
    user.session.start(
        project(**SQUALANE_LINE, lubricants={"own": {"based_on": "squalane"}}, lubricant="own")
    )
    user.command("Run")
    user.settle()
    for solver in ("analytical", "tehl"):
        user.pick(user.editor.solver, solver)
        user.settle()
    written = user.session.case.lubricant.written | {"notes": "Checked"}
    user.session.apply("it", user.session.workspace.edit("lubricants", "own", "own", written))
    assert user.session.case.is_solved


def test_compiling_is_announced_while_other_solvers_go_on(user, monkeypatch):
    never = threading.Event()

    def compile_forever(self, progress):
        while not never.wait(0.01):
            progress(Step(COMPILING))

    monkeypatch.setattr(Fast, "prepare", compile_forever)
    user.window.cases.list.setCurrentRow(1)
    user.until(lambda: user.window.jobs.text.text() == COMPILING)
    user.window.cases.list.setCurrentRow(0)
    user.type("speed", "3")
    user.until(lambda: user.session.modified and user.session.case.is_solved)
    assert COMPILING in user.window.jobs.text.text()
