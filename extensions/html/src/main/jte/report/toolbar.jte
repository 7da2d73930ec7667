@import dev.rowpact.html.internal.*
@param ReportView view
<div class="toolbar">
<nav aria-label="Sections">
@if(!view.problems().isEmpty())
<a href="#${view.id()}-problems">What to fix</a>
@endif
@if(!view.heatmap().columns().isEmpty())
<a href="#${view.id()}-heatmap">Where</a>
@endif
@if(!view.rules().isEmpty())
<a href="#${view.id()}-rules">Rules</a>
@endif
@if(!view.rows().rows().isEmpty())
<a href="#${view.id()}-rows">Rows</a>
@endif
@if(!view.violations().isEmpty())
<a href="#${view.id()}-violations">Violations</a>
@endif
@if(!view.corrections().isEmpty())
<a href="#${view.id()}-corrections">Corrections</a>
@endif
<a href="#${view.id()}-columns">Columns</a>
</nav>
<div class="filters" role="group" aria-label="Filters" hidden>
<select name="column" aria-label="Filter by column" autocomplete="off"><option value="">All columns</option>
@for(Filters.Choice choice : view.filters().columns())
<option value="${choice.key()}">${choice.label()}</option>
@endfor
</select>
<select name="rule" aria-label="Filter by rule" autocomplete="off"><option value="">All rules</option>
@for(Filters.Choice choice : view.filters().rules())
<option value="${choice.key()}" data-of="${choice.column()}">${choice.label()}</option>
@endfor
</select>
<button type="button" disabled>Clear</button>
<span class="spoken" role="status"></span>
</div>
</div>
