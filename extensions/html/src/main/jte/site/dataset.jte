@import dev.rowpact.html.internal.*
@import dev.rowpact.html.internal.site.*
@param DatasetView page
!{RunLine last = page.tally().last();}
@template.parts.page(title = "Dataset: " + page.tally().subject().text(), body = @`
@template.site.trail(java.util.List.of(Link.HOME))
<header>
<p class="eyebrow">Dataset</p>
<h1>${page.tally().subject().text()}</h1>
<div class="card">
<div class="verdict ${last.status().tone()}"><strong>${last.status().label()}</strong><p>Last run, of @template.site.link(last.data()): ${last.result()}</p></div>
@template.parts.figures(page.totals(), "totals")
</div>
<p class="latest-valid">
@if(page.tally().latestValid() == null)
No data has been valid yet.
@else
The latest valid data is @template.site.link(page.tally().latestValid().data()), recorded ${page.tally().latestValid().time()} UTC under @template.site.link(page.tally().latestValid().contract()).
@endif
</p>
</header>
<section id="trends">
<h2>Trends</h2>
<p class="quiet">Runs go from left to right, and a dashed line marks drift. A run that stopped early adds only its verdict.
@if(page.runsPerPoint() > 1)
Each point is the mean of up to ${Numbers.whole(page.runsPerPoint())} runs, and its bar their range.
@endif
</p>
<div class="columns">
@for(Trend trend : page.trends())
<div class="card padded">@template.site.trend(trend)</div>
@endfor
</div>
</section>
<section id="latest">
<h2>Latest runs</h2>
@template.site.runTable(page.latest())
<div class="card">
<details class="pages" open="${page.pages().size() <= 12}">
<summary>All ${Numbers.count(page.tally().runs(), "run")}, on ${Numbers.count(page.pages().size(), "page")}</summary>
<ul>
@for(Link link : page.pages())
<li>@template.site.link(link)</li>
@endfor
</ul>
</details>
</div>
</section>
@if(!page.columns().isEmpty())
<section id="columns">
<h2>Trends of columns</h2>
<div class="columns">
@for(DatasetView.ColumnTrends column : page.columns().items())
<div class="card padded column">
<h3>${column.name()}</h3>
@for(Trend trend : column.trends())
@template.site.trend(trend)
@endfor
</div>
@endfor
</div>
@template.parts.leftOut(page.columns(), "column")
</section>
@endif
`)
