using System.ComponentModel.DataAnnotations;

namespace Teashop.Models;

public class Booking
{
    [Display(Name = "Your name")]
    [Required(ErrorMessage = "Tell us your name.")]
    public string Name { get; set; } = "";

    [Display(Name = "E-mail")]
    [Required(ErrorMessage = "Tell us where to write.")]
    [EmailAddress(ErrorMessage = "That is not an e-mail address.")]
    public string Email { get; set; } = "";

    [Display(Name = "Guests")]
    [Required(ErrorMessage = "Say how many are coming.")]
    [Range(1, 8, ErrorMessage = "The table seats {1} to {2}.")]
    public int Guests { get; set; } = 2;

    [Display(Name = "Evening")]
    public DayOfWeek Evening { get; set; } = DayOfWeek.Friday;
}
