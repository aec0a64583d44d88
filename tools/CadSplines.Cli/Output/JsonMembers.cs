using System.Text.Json;

namespace CadSplines.Cli.Output;

/// <summary>
/// The values that the commands' documents share, written by hand because a serialiser's reflection costs more time than
/// converting a small file. A number, text or point that does not apply is left out; an absent object is null.
/// </summary>
internal static class JsonMembers
{
    extension(Utf8JsonWriter json)
    {
        public void WriteObject(string name, Action? writeMembers)
        {
            if (writeMembers is null)
            {
                json.WriteNull(name);
                return;
            }

            json.WriteStartObject(name);
            writeMembers();
            json.WriteEndObject();
        }

        public void WriteObjects<T>(string name, IEnumerable<T> items, Action<T> writeMembers)
        {
            json.WriteStartArray(name);
            foreach (T item in items)
            {
                json.WriteStartObject();
                writeMembers(item);
                json.WriteEndObject();
            }

            json.WriteEndArray();
        }

        public void WriteText(string name, string? text)
        {
            if (text is not null)
            {
                json.WriteString(name, text);
            }
        }

        public void WriteReal(string name, double? value)
        {
            if (value is double real)
            {
                json.WritePropertyName(name);
                json.WriteRealValue(real);
            }
        }

        public void WritePoint(string name, Point3? value)
        {
            if (value is Point3 point)
            {
                json.WriteStartArray(name);
                json.WriteRealValue(point.X);
                json.WriteRealValue(point.Y);
                json.WriteRealValue(point.Z);
                json.WriteEndArray();
            }
        }

        public void WriteFile(string path, CadFormat format, LengthUnit unit)
        {
            json.WriteString("path", path);
            json.WriteString("format", Wording.Key(format));
            json.WriteString("unit", unit.Symbol());
            json.WriteNumber("millimetresPerUnit", unit.Millimetres());
        }

        /// <summary>What a diagnostic and a finding have in common.</summary>
        public void WriteRemark(string nameKey, string name, Severity severity, string message, EntityOrigin? origin)
        {
            json.WriteString(nameKey, name);
            json.WriteString("severity", Wording.Key(severity));
            json.WriteString("message", message);
            json.WriteOrigin("entity", origin);
        }

        public void WriteOrigin(string name, EntityOrigin? origin) => json.WriteObject(name, origin is null ? null : () =>
        {
            json.WriteString("kind", origin.Kind);
            json.WriteText("handle", origin.Handle);
            json.WriteReal("directoryNumber", origin.DirectoryNumber);
            json.WriteReal("instanceNumber", origin.InstanceNumber);
            json.WriteReal("line", origin.Line);
            json.WriteReal("offset", origin.Offset);
            if (origin.Parent is not null)
            {
                json.WriteOrigin("parent", origin.Parent);
            }
        });

        // JSON has no word for a measure that overflowed.
        private void WriteRealValue(double value)
        {
            if (double.IsFinite(value))
            {
                json.WriteNumberValue(value);
            }
            else
            {
                json.WriteNullValue();
            }
        }
    }
}
