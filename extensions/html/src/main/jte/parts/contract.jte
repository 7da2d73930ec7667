@import dev.rowpact.html.internal.*
@param ContractView contract
<header>
<p class="eyebrow">Data contract</p>
<h1>${contract.name()}</h1>
<p class="quiet">${contract.version().isEmpty() ? "" : "Version " + contract.version() + " · "}${Numbers.count(contract.columns().total(), "column")} · ${Numbers.count(contract.ruleCount(), "rule")}</p>
@template.parts.markdown(contract.description())
</header>
<section>
<h2>Columns</h2>
<p class="quiet">Each cell must be readable as its column's type. A column may hold nulls unless a rule says otherwise. Rules within nested values are not listed.</p>
<div class="card">
<table class="entries stacks">
<thead><tr><th>Column</th><th>Type</th><th>Description</th><th>Rules</th></tr></thead>
<tbody>
@for(ContractView.Entry column : contract.columns().items())
<tr><th scope="row">${column.name()}</th><td><code>${column.type()}</code>
@for(String trait : column.traits())
<span class="tag">${trait}</span>
@endfor
</td><td>@template.parts.markdown(column.description())</td><td>
@if(column.rules().isEmpty())
<i class="void">no rules</i>
@else
@template.parts.demands(column.rules())
@endif
</td></tr>
@endfor
</tbody>
</table>
</div>
@template.parts.leftOut(contract.columns(), "column")
</section>
@if(!contract.tableRules().isEmpty())
<section>
<h2>Rules of whole rows and the table</h2>
<div class="card padded">@template.parts.demands(contract.tableRules())</div>
</section>
@endif
