@import dev.rowpact.html.internal.*
@param ReportsView page
@template.parts.page(title = page.title(), body = @`
@if(page.isSeveral())
@template.report.overview(page)
@endif
@for(ReportView view : page.detailed().items())
<article class="report" id="${view.id()}">
@template.report.verdict(view)
@if(!view.rules().isEmpty() || !view.columns().isEmpty())
@template.report.toolbar(view)
@endif
@if(!view.problems().isEmpty())
@template.report.problems(view)
@endif
@if(!view.heatmap().columns().isEmpty())
@template.report.heatmap(view.id(), view.heatmap())
@endif
@if(!view.rules().isEmpty())
@template.report.rules(view)
@endif
@if(!view.rows().rows().isEmpty())
@template.report.rows(view.id(), view.rows())
@endif
@if(!view.violations().isEmpty())
@template.report.violations(view)
@endif
@if(!view.corrections().isEmpty())
@template.report.corrections(view)
@endif
@if(!view.columns().isEmpty())
@template.report.columns(view)
@endif
</article>
@endfor
`)
