namespace Lp586x.Scenes;

/// <summary>Finds the name that a user most likely meant.</summary>
internal static class Spelling
{
    private const int MaxLength = 64;

    /// <summary>"; did you mean 'x'?" if a candidate is near, or else <paramref name="otherwise"/>.</summary>
    public static string Suggest(string name, IEnumerable<string> candidates, string otherwise = "")
    {
        var allowed = name.Length > MaxLength ? -1 : name.Length <= 2 ? 0 : name.Length <= 5 ? 1 : 2;
        var nearest = candidates
            .Where(candidate => Math.Abs(candidate.Length - name.Length) <= allowed)
            .Select(candidate => (Name: candidate, Edits: Edits(name.ToUpperInvariant(), candidate.ToUpperInvariant())))
            .Where(candidate => candidate.Edits <= allowed)
            .OrderBy(candidate => candidate.Edits)
            .Select(candidate => candidate.Name)
            .FirstOrDefault();
        return nearest is null ? otherwise : $"; did you mean '{nearest}'?";
    }

    // Insertions, deletions, changes and swaps of neighbours each count as one edit.
    private static int Edits(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0 ? i + j : Math.Min(
                    Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1,
                    edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[a.Length, b.Length];
    }
}
