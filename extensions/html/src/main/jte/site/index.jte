@import dev.rowpact.html.internal.*
@import dev.rowpact.html.internal.site.*
@param IndexView page
@template.parts.page(title = "Catalog of runs", body = @`
<header>
<p class="eyebrow">Rowpact</p>
<h1>Catalog of runs</h1>
<div class="card">@template.parts.figures(page.totals(), "totals")</div>
</header>
@if(page.latest().isEmpty())
<section><p class="quiet">No run has been recorded yet.</p></section>
@else
<section id="datasets">
<h2>Datasets</h2>
@template.site.uses("Dataset", page.datasets())
</section>
<section id="contracts">
<h2>Contracts</h2>
@template.site.uses("Contract", page.contracts())
</section>
<section id="latest">
<h2>Latest runs</h2>
@template.site.runTable(page.latest())
</section>
@endif
`)
