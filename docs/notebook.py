# %% [markdown]
# # A traction curve, and the inside of its peak
#
# Run this file with Python, or cell by cell in an editor that knows `# %%`. It needs pandas.

# %%
import numpy as np

import tribogui

ball = {
    "name": "Ball",
    "solver": "auto",
    "lubricant": "squalane",
    "body1": {"material": "steel-52100", "radius": "9.525 mm"},
    "body2": {"material": "steel-52100", "radius": "flat"},
    "load": "30 N",
    "speed": "2 m/s",
    "oil_temperature": "40 °C",
    "sweep": {"srr": {"from": "1 %", "to": "150 %", "points": 12, "spacing": "log"}},
}
(result,) = tribogui.run(tribogui.from_dict({"format": 1, "cases": [ball]}), progress=True)

# %% [markdown]
# The table holds an array for each result, in SI units. What failed or must not be used is NaN.

# %%
table = result.table
peak = int(np.nanargmax(table["friction_coefficient"]))
peak_friction = table["friction_coefficient"][peak]
print(f"The friction peaks at {peak_friction:.4f}, at an SRR of {table['srr'][peak]:.0%}.")
print(result.to_pandas()[["srr", "friction_coefficient", "central_film", "max_temperature"]])
print(*result.points[peak]["warnings"], sep="\n")

# %% [markdown]
# The fields of a point are arrays over x and y. The pressure must carry the load.

# %%
fields = result.fields(peak)
x, y, pressure = fields["x"], fields["y"], fields["pressure"]
load = float(pressure.sum(axis=0) @ np.gradient(y)) * (x[1] - x[0])
i, j = np.unravel_index(fields["film"].argmin(), pressure.shape)
print(f"The pressure carries {load:.1f} N.")
print(f"The film is thinnest at x = {1e6 * x[i]:.0f} µm and y = ±{1e6 * abs(y[j]):.0f} µm.")

# %% [markdown]
# Why does the friction fall beyond its peak? Heat thins the oil where it is sheared.

# %%
oil = tribogui.lubricant("squalane")
hottest = np.unravel_index(fields["temperature"].argmax(), pressure.shape)
cold, hot = oil.viscosity(pressure=pressure[hottest], temperature=[313.15, fields["temperature"][hottest]])
print(f"At the hottest place the viscosity is {hot:.3g} Pa s, and would be {cold:.3g} Pa s without heat.")
