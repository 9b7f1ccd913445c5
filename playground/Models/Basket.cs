namespace Teashop.Models;

public record BasketLine(Tea Tea, int Quantity)
{
    public decimal Total => Tea.Price * Quantity;
}

public class Basket
{
    public const decimal FreeShippingFrom = 30m;

    public List<BasketLine> Lines { get; init; } = [];

    public decimal Subtotal => Lines.Sum(line => line.Total);
    public decimal Shipping => Subtotal >= FreeShippingFrom ? 0m : 4.95m;
    public decimal Total => Subtotal + Shipping;
}
