using System.Globalization;
using System.Resources;
using System.Runtime.Loader;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

/// <summary>Embeds a case's .resx files as MSBuild would: neutral ones in the application, the others in satellite assemblies.</summary>
sealed class Resx(Dictionary<string, string> files)
{
    readonly ILookup<string, ResourceDescription> byCulture = files.Where(f => f.Key.EndsWith(".resx")).ToLookup(f => CultureOf(f.Key), f => Describe(f.Key, f.Value));

    public IEnumerable<ResourceDescription> Neutral => byCulture[""];

    public void ServeSatellites(AssemblyLoadContext context, CSharpCompilation empty) => context.Resolving += (_, name) =>
    {
        if (name.Name != "App.resources" || !byCulture.Contains(name.CultureName!)) return null;
        var culture = CSharpSyntaxTree.ParseText($"[assembly: System.Reflection.AssemblyCulture(\"{name.CultureName}\")]");
        using var image = new MemoryStream();
        empty.WithAssemblyName(name.Name).RemoveAllSyntaxTrees().AddSyntaxTrees(culture).Emit(image, manifestResources: byCulture[name.CultureName!]);
        image.Position = 0;
        return context.LoadFromStream(image);
    };

    static string CultureOf(string path)
    {
        var name = Path.GetExtension(Path.GetFileNameWithoutExtension(path)).TrimStart('.');
        return CultureInfo.GetCultures(CultureTypes.AllCultures).Any(culture => culture.Name == name) ? name : "";
    }

    static ResourceDescription Describe(string path, string xml) => new("App." + Path.ChangeExtension(path, "resources").Replace('/', '.'), () =>
    {
        var bytes = new MemoryStream();
        var writer = new ResourceWriter(bytes);
        foreach (var data in XDocument.Parse(xml, LoadOptions.PreserveWhitespace).Root!.Elements("data"))
            writer.AddResource((string)data.Attribute("name")!, (string?)data.Element("value"));
        writer.Generate();
        return new MemoryStream(bytes.ToArray());
    }, isPublic: true);
}
