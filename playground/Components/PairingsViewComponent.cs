using Microsoft.AspNetCore.Mvc;
using Teashop.Models;

namespace Teashop.Components;

public class PairingsViewComponent : ViewComponent
{
    /// <summary>Teas of the same kind first, and then those nearest in price.</summary>
    public IViewComponentResult Invoke(Tea tea, List<Tea> among, int count = 3) =>
        View(among.OrderBy(other => other.Kind != tea.Kind).ThenBy(other => Math.Abs(other.Price - tea.Price)).Take(count).ToList());
}
