"""From all that the checks found about a point to the few findings that its user should read."""

from collections.abc import Iterable, Sequence

from tribosolvers.core.findings import MINOR, Finding, Severity


def merged(findings: Iterable[Finding]) -> list[Finding]:
    """One finding for each cause, the gravest first. Equally grave ones keep their order."""
    by_cause: dict[object, Finding] = {}
    for finding in findings:
        earlier = by_cause.get(finding.cause)
        by_cause[finding.cause] = earlier.joined(finding) if earlier else finding
    return sorted(by_cause.values(), key=lambda finding: -finding.severity)


def unusable_results(findings: Iterable[Finding]) -> set[str]:
    return {key for each in findings if each.severity is Severity.UNUSABLE for key in each.affects}


def _adds_to(finding: Finding, covered: set[str]) -> bool:
    """Whether it is about any result beyond those. One that names no result is about all."""
    return not finding.affects or not covered.issuperset(finding.affects)


def ranked(findings: Sequence[Finding]) -> tuple[Finding, ...]:
    """Merge by cause, and leave out what an unusable finding supersedes.

    Of unusable findings about the same results the widest stays, or else the first, so give root causes
    before their symptoms. Notes always stay, since they say where a number came from.
    """
    grave = merged(each for each in findings if each.severity is Severity.UNUSABLE)
    kept: list[Finding] = []
    ruled_out: set[str] = set()
    for finding in sorted(grave, key=lambda each: -len(each.affects)):
        if _adds_to(finding, ruled_out):
            kept.append(finding)
            ruled_out.update(finding.affects)
    cautions = [each for each in findings if each.severity is Severity.CAUTION]
    kept += [each for each in cautions if each.code not in MINOR and _adds_to(each, ruled_out)]
    doubted = {key for each in kept for key in each.affects}
    kept += [each for each in cautions if each.code in MINOR and _adds_to(each, doubted)]
    kept += [each for each in findings if each.severity is Severity.NOTE]
    return tuple(merged(kept))
