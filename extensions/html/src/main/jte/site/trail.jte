@import dev.rowpact.html.internal.site.*
@param java.util.List<Link> links
<nav class="trail" aria-label="Site">
@for(Link link : links)
@template.site.link(link)
@endfor
</nav>
