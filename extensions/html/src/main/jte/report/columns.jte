@import dev.rowpact.html.internal.*
@param ReportView view
!{CoverageView coverage = view.coverage();}
<section id="${view.id()}-columns">
<h2>Columns</h2>
<div class="card padded coverage">
<p><b>Coverage:</b> rules check ${Numbers.whole(coverage.ruled())} of the data's ${Numbers.count(coverage.present(), "column")}.</p>
@template.parts.meter(coverage.ruled(), coverage.present(), "idle")
@for(CoverageView.Gap gap : coverage.gaps())
<p class="values"><span class="quiet">${gap.title()}:</span>
@for(String name : gap.columns().items())
@template.parts.value(name, false)
@endfor
</p>
@template.parts.leftOut(gap.columns(), "name")
@endfor
</div>
<div class="columns">
@for(ColumnView column : view.columns().items())
<div class="card padded column" data-column="${column.key()}">
<h3>${column.name()} <span>${column.type()}</span></h3>
<p>
@if(column.violations() > 0)
<span class="badge bad">${Numbers.count(column.violations(), "violation")}</span>
@endif
@if(column.warnings() > 0)
<span class="badge warn">${Numbers.count(column.warnings(), "warning")}</span>
@endif
<span class="tag">${CoverageView.label(column.coverage())}</span>
@if(column.hidden())
<span class="tag">values hidden</span>
@endif
</p>
@template.parts.markdown(column.description())
@if(!column.histogram().isEmpty())
@template.parts.histogram(column.histogram(), column.from(), column.to())
@endif
@if(!column.commonest().isEmpty())
@template.parts.bars(column.commonest(), column.commonestEstimated())
@endif
@if(!column.figures().isEmpty())
@template.parts.figures(column.figures(), "figures")
@endif
</div>
@endfor
</div>
@template.parts.leftOut(view.columns(), "column")
</section>
