namespace Teashop;

/// <summary>Names the resources that all views share.</summary>
public class Texts;
