@import dev.rowpact.html.internal.*
@import dev.rowpact.html.internal.site.*
@param String heading
@param java.util.List<Tally> tallies
<div class="card">
<table class="stacks tallies">
<thead><tr><th>${heading}</th><th>Last run</th><th>Runs</th><th>Latest valid data</th></tr></thead>
<tbody>
@for(Tally tally : tallies)
<tr><th scope="row">@template.site.link(tally.subject())</th><td><span class="time">${tally.last().time()}</span> @template.site.marks(tally.last())</td><td>${Numbers.whole(tally.valid())} of ${Numbers.count(tally.runs(), "run")} valid</td><td><span class="on-phone">Latest valid: </span>
@if(tally.latestValid() == null)
<i class="void">none</i>
@else
@template.site.link(tally.latestValid().data())
@endif
</td></tr>
@endfor
</tbody>
</table>
</div>
