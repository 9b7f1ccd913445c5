// Views of 100 lines, each with the same markup in pug.

export const CLASSES = `public record Shop(string Title, string Url, bool IsOpen, List<Tea> Teas);
public record Tea(string Name, int Grams, bool IsNew);`

const DENSE_RAZOR = `<section class="part">
  <h2><a href="@Model.Url">@Model.Title</a></h2>
  @if (Model.IsOpen) {
    <p>We are open. Come in and <b>taste</b> them.</p>
  }
  <ul>
    @foreach (var r in Model.Teas) {
      <li class="@(r.IsNew ? "new" : "old")">@r.Name, @r.Grams g</li>
    }
  </ul></section>
`

const DENSE_PUG = `section.part
  h2: a(href=url)= title
  if isOpen
    p We are open. Come in and #[b taste] them.
  ul
    each r in teas
      li(class=r.isNew ? 'new' : 'old') #{r.name}, #{r.grams} g
`

const USUAL_RAZOR = `<div class="card mb-3" data-role="tea">
    <div class="card-header">
        <h2 class="h5" id="title">
            @Model.Title
        </h2>
    </div>

    <div class="card-body" role="region">
        <p class="text-muted">
            Every tea is packed by hand on the day that it is sent,
            and reaches most addresses within two days.
        </p>

        <ul class="list-unstyled" aria-label="Teas">
            @foreach (var r in Model.Teas)
            {
                <li class="py-1">
                    <span class="name">@r.Name</span> @r.Grams g
                </li>
            }
        </ul>

        <a class="btn btn-primary" href="@Model.Url" rel="next">More</a>
    </div>
</div>
`

const USUAL_PUG = `.card.mb-3(data-role="tea")
  .card-header
    h2#title.h5= title
  .card-body(role="region")
    p.text-muted
      | Every tea is packed by hand on the day that it is sent,
      | and reaches most addresses within two days.
    ul.list-unstyled(aria-label="Teas")
      each r in teas
        li.py-1
          span.name= r.name
          |  #{r.grams} g
    a.btn.btn-primary(href=url rel="next") More
`

export const VIEWS = {
  // Like the average of the public applications in docs/applications.md: 13 expressions, 4 statements, 37 tags and 55 attributes.
  usual: { razor: USUAL_RAZOR.repeat(4), pug: USUAL_PUG.repeat(4) },
  // Four times as much code.
  dense: { razor: DENSE_RAZOR.repeat(10), pug: DENSE_PUG.repeat(10) },
}
