"""The running and waiting jobs, with progress and cancel."""

from PySide6.QtWidgets import QProgressBar, QWidget

from tribogui.ui.state.session import Session
from tribogui.ui.widgets.basic import Label, across, button, tip


class JobsBar(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._mentioned = ""
        self.text = Label()
        self.bar = QProgressBar(format="%v of %m")
        self.cancel = button("Cancel", "Stop all jobs (Esc)", session.cancel)
        self.text.setMinimumWidth(1)
        self.bar.setFixedWidth(260)
        self.setLayout(across((self.text, 1), self.bar, self.cancel, margin=2))
        session.jobs_changed.connect(self._show)
        self._show()

    def mention(self, text: str) -> None:
        """Shown until the next job starts."""
        self._mentioned = text
        self._show()

    def _show(self) -> None:
        active = self._session.jobs.active
        jobs = sorted((job for job in active if job.title), key=lambda job: job.state != "running")
        announcement = next((job.step.announcement for job in active if job.step.announcement), "")
        self.cancel.setEnabled(bool(jobs or announcement))
        self.bar.setVisible(bool(jobs or announcement))
        self.bar.setUpdatesEnabled(False)  # or it would paint the whole window at once
        done, total = (jobs[0].done, jobs[0].total if jobs[0].done else 0) if jobs else (0, 0)
        share = jobs[0].step.share if jobs and jobs[0].total <= 1 else None
        self.bar.setFormat("%v of %m" if share is None else "%p %")
        self.bar.setRange(0, total if share is None else 100)
        self.bar.setValue(done if share is None else int(100 * share))
        self.bar.setUpdatesEnabled(True)
        more = f" and {len(jobs) - 2} more" if len(jobs) > 2 else ""
        queue = f" Next: {jobs[1].title}{more}." if len(jobs) > 1 else ""
        cluster = self._session.cluster
        idle = self._mentioned or (f"Ready. Long runs go to {cluster.address}." if cluster else "Ready")
        self._mentioned *= not jobs
        self.text.say(
            (announcement or (f"Working on {jobs[0].title}. {jobs[0].status}" if jobs else idle)) + queue
        )
        self.setToolTip(tip("\n".join(f"{job.title}: {job.state}" for job in jobs[:20])))
