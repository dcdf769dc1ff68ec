using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace Lp586x.Player;

/// <summary>Serves the files of the Page folder, which are embedded in the tool.</summary>
internal static class PageFiles
{
    private const string Folder = "Page";

    private static readonly Dictionary<string, string> Types = new()
    {
        [".html"] = "text/html; charset=utf-8",
        [".css"] = "text/css; charset=utf-8",
        [".js"] = "text/javascript; charset=utf-8",
        [".svg"] = "image/svg+xml",
    };

    private static readonly Dictionary<string, string> ResourceByPath = typeof(PageFiles).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Folder + "/", StringComparison.Ordinal) && Types.ContainsKey(Path.GetExtension(name)))
        .ToDictionary(name => name[Folder.Length..].Replace("index.html", ""));

    public static bool Has(string path) => ResourceByPath.ContainsKey(path);

    public static void Map(IEndpointRouteBuilder routes)
    {
        foreach (var (path, resource) in ResourceByPath)
        {
            routes.MapGet(path, async http =>
            {
                using var stream = typeof(PageFiles).Assembly.GetManifestResourceStream(resource)!;
                (http.Response.ContentType, http.Response.ContentLength) = (Types[Path.GetExtension(resource)], stream.Length);
                await stream.CopyToAsync(http.Response.Body, http.RequestAborted);
            });
        }
    }
}
