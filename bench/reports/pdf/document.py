"""The order of a report's sections, its verdict, its signature and the marks on every page."""

import io
from collections.abc import Iterator

from reportlab.lib.colors import black
from reportlab.lib.pagesizes import A4
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import BaseDocTemplate, Flowable, Frame, KeepTogether, PageTemplate

from bench.files.output import ISSUED_MARK
from bench.model.message import Message
from bench.model.wording import VERDICT_WORDS
from bench.records.store import Store
from bench.reports.content import Content
from bench.reports.pdf import lettering, remarks, results
from bench.reports.pdf.evidence import collect
from bench.reports.pdf.particulars import NOT_STATED, Issue, equipment_facts, identity_facts
from bench.reports.pdf.typesetter import ALERT, MARGIN_PT, RULE, TEXT_WIDTH_PT, Typesetter

_PAGE_COUNT = "PageCount"
_FOOT_PT = 11 * mm


class _CountingCanvas(Canvas):
    """Every page refers to one form, which is filled in when the number of pages is known."""

    def save(self) -> None:
        pages = self.getPageNumber() - 1
        self.beginForm(_PAGE_COUNT)
        lettering.draw(self, A4[0] - MARGIN_PT - 16, _FOOT_PT, str(pages), 8)
        self.endForm()
        super().save()


def render_pdf(store: Store, content: Content, issue: Issue) -> bytes:
    setter = Typesetter(issue.report.language)
    heading = f"{setter.words(Message('Test report'))} {issue.report.id}"

    def mark_page(canvas: Canvas, document: BaseDocTemplate) -> None:
        canvas.setStrokeColor(RULE)
        canvas.line(MARGIN_PT, _FOOT_PT + 11, A4[0] - MARGIN_PT, _FOOT_PT + 11)
        lettering.draw(canvas, MARGIN_PT, _FOOT_PT, heading, 8)
        lettering.draw(canvas, A4[0] - MARGIN_PT - 16, _FOOT_PT, f"{document.page} / ", 8, 1)
        canvas.doForm(_PAGE_COUNT)
        if content.simulated:
            canvas.setFillColor(ALERT)
            warning = setter.words(Message("SIMULATED: no real item was measured"))
            lettering.draw(canvas, A4[0] / 2, A4[1] - 12 * mm, warning, 11, 0.5, lettering.BOLD)
            canvas.setFillColor(black)

    stream = io.BytesIO()
    frame = Frame(MARGIN_PT, MARGIN_PT, TEXT_WIDTH_PT, A4[1] - 2 * MARGIN_PT, 0, 0, 0, 0)
    document = BaseDocTemplate(
        stream,
        pagesize=A4,
        pageTemplates=[PageTemplate(frames=[frame], onPage=mark_page)],
        title=heading,
        author=issue.laboratory.name,
        creator="panelbench",
        keywords=[ISSUED_MARK],
        lang=issue.report.language,
        initialFontName=lettering.REGULAR,
    )
    document.build(list(_sections(setter, store, content, issue)), canvasmaker=_CountingCanvas)
    return stream.getvalue()


def _sections(
    setter: Typesetter, store: Store, content: Content, issue: Issue
) -> Iterator[Flowable]:
    evidence = collect(store, content)
    yield from _opening(setter, content, issue)
    yield from setter.heading(Message("Particulars"))
    yield setter.facts(identity_facts(content, issue))
    if content.lot is not None:
        yield from setter.heading(Message("Requirements"))
        yield setter.facts(results.specification_facts(content.lot.lot.specification))
        yield from results.results(setter, content, evidence)
        yield from remarks.history(setter, content)
        yield from remarks.remarks(setter, content)
    for finding in content.findings:
        yield from results.finding(setter, finding)
    yield from setter.heading(Message("Method and equipment"), 45 * mm)
    yield setter.facts(
        [*equipment_facts(content, evidence), *remarks.method_facts(content, evidence)]
    )
    if content.entries:
        yield from results.curves(setter, content, evidence)
    yield _closing(setter, issue)


def _opening(setter: Typesetter, content: Content, issue: Issue) -> Iterator[Flowable]:
    report = issue.report
    title = Message("Amended test report") if report.amends else Message("Test report")
    yield setter.text(title, 20, bold=True)
    subject = Message("Reflection of radio-absorbing panels")
    yield setter.text(subject if content.panels else Message(content.runs[0].plan.title), 11)
    yield setter.paragraph(Message("Report number: {report}", {"report": report.id}))
    if report.amends:
        values = {"report": report.amends, "reason": report.reason}
        amendment = Message(
            "This amends and replaces report {report}. Reason: {reason}", {**values}
        )
        yield setter.box(setter.text(amendment))
    yield setter.box(*_verdict(setter, content), alert=content.simulated)


def _verdict(setter: Typesetter, content: Content) -> Iterator[Flowable]:
    subject, lot = content.subject, content.lot
    if subject.panel_id is not None:
        yield setter.text(Message("Verdict on panel {panel}", {"panel": subject.panel_id}))
    elif subject.run_id is not None:
        yield setter.text(Message("Verdict on run {run}", {"run": subject.run_id}))
    else:
        yield setter.text(Message("Verdict on lot {lot}", {"lot": subject.lot_id or ""}))
    if content.superseded:
        later = Message(
            "Since this run, these panels were retested or scrapped: {panels}. "
            "The report on the lot says how they stand.",
            {"panels": ", ".join(content.superseded)},
        )
        yield setter.text(results.SUPERSEDED, 18, bold=True)
        yield setter.text(later, bold=True)
    else:
        yield setter.text(content.verdict or Message("No verdict"), 18, bold=True)
    if lot is not None and not subject.is_whole_lot:
        verdict = setter.words(VERDICT_WORDS[lot.verdict])
        text = Message("Its lot as a whole, on the date of issue: {verdict}.", {"verdict": verdict})
        yield setter.text(text)
    if lot is not None and subject.is_whole_lot:
        yield from (setter.text(notice.message) for notice in lot.notices)
    if content.simulated:
        warning = Message("These results are simulated. They say nothing of any real item.")
        yield setter.text(warning, bold=True, textColor=ALERT)


def _closing(setter: Typesetter, issue: Issue) -> Flowable:
    statement = Message(
        "The results relate only to the items tested. This report may be reproduced only in full."
    )
    signature = [
        (Message("Authorised by"), issue.laboratory.authorised_by or NOT_STATED),
        (Message("Signature"), "\n\n\u00a0"),
    ]
    return KeepTogether(
        [
            setter.heading(Message("Authorisation"))[-1],
            setter.paragraph(statement),
            setter.facts(signature),
            setter.text(Message("End of report"), bold=True, alignment=1, spaceBefore=10),
        ]
    )
