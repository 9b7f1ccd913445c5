namespace Teashop.Models;

public enum TeaKind { Green, Oolong, Black }

public class Tea
{
    public required string Id { get; init; }
    public required string Name { get; init; }
    public TeaKind Kind { get; init; }
    public string Origin { get; init; } = "";
    public decimal Price { get; init; }
    public int Grams { get; init; }
    public int Celsius { get; init; }
    public int Seconds { get; init; }
    public List<string> Notes { get; init; } = [];

    /// <summary>A cup takes two and a half grams.</summary>
    public decimal PricePerCup => Price / Grams * 2.5m;
}

public record Shelf(List<Tea> Teas, TeaKind? Chosen);

public record TeaPage(Tea Tea, List<Tea> Others);
