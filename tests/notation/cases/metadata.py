import cf_units
import xarray as xr


def mistakes(ds, variable, x):
    ds["wind"].attrs["units"] = "ms-1"  # misread-unit: m s-1
    ds["t2m"].attrs["units"] = "C"  # misread-unit: degC
    ds.sst.attrs["units"] = "degrees C"  # misread-unit: degC
    ds["slp"].attrs = {"units": "mb"}  # misread-unit: mbar
    ds["gust"].attrs.update(units="mph")  # misread-unit
    ds["range"].attrs.update({"units": "nmi"})  # misread-unit: nautical_mile
    ds["npp"].attrs["units"] = "kg C m-2 s-1"  # misread-unit: kg m-2 s-1
    ds["age"].attrs["units"] = "Ma"  # misread-unit: Myr
    ds["flux"].attrs["units"] = "Wm-2"  # unknown-unit: W m-2
    ds["rain"].attrs["units"] = "kg/m2s"  # unknown-unit
    ds["npp"].attrs["units"] = "mmolC/m2/d"  # unknown-unit
    ds["t"].attrs["units"] = "degrees Kelvin"  # misread-unit: K
    ds["time"].attrs["units"] = "dayz since 1970-01-01"  # unknown-unit
    ds["speed"].attrs["units"] = "m s⁻¹"  # malformed-unit: m s-1
    ds["lat"].attrs["units"] = "degrees north"  # unknown-unit: degrees_north
    ds["lat"].attrs["units"] = "degrees N"  # misread-unit: degrees_N
    ds["time"].attrs["units"] = "days since 01/01/1970"  # malformed-unit
    ds["accumulation"].attrs["units"] = "m a-1"  # misread-unit: m yr-1
    ds.pint.quantify({"rho": "kg/m3"})  # unknown-unit: kg/m**3
    x.astype("pint[kpa]")  # unit-case: kPa
    variable.units = "hpa"  # unit-case: hPa
    variable.setncattr("units", "Kg m-2")  # unit-case: kg m-2
    variable.setncatts({"units": "W/m2 K"})  # ambiguous-solidus: W/(m2 K)
    xr.DataArray(x, attrs={"units": "J/degC"})  # celsius-in-derived-unit: J/K
    xr.DataArray(x, attrs=dict(units="ºC"))  # look-alike-character: °C
    ds["shaft_torque"].assign_attrs(units="J")  # kind-mismatch: N m
    described = {"long_name": "wind speed", "units": "m"}  # dimension-mismatch
    ds["rain"].attrs["units"] = "kg/(m2 s"  # malformed-unit
    ds["dust"].attrs["units"] = "μkg"  # stacked-prefixes: mg
    ds["t"].attrs["units"] = "Kelvn"  # unknown-unit: kelvin
    ds["time"].attrs["units"] = "hours sinse 2000-01-01"  # unknown-unit
    ds["m"].attrs.setdefault("units", "Kg")  # unit-case: kg
    setattr(variable, "units", "Kg")  # unit-case: kg
    cf_units.Unit("metrs")  # unknown-unit


def correct(ds, variable, layer, axes):
    for_time = {"units": "hours since 2000-01-01 00:00:00", "calendar": "noleap"}
    ds["lat"].attrs["units"] = "degrees_north"
    ds["t"].attrs["units"] = "degK"
    ds["t"].attrs["units"] = "degrees_C"
    ds["pr"].attrs["units"] = "kg m-2 s-1"
    ds["q"].attrs["units"] = "kg/kg"
    ds["mask"].attrs["units"] = "1"
    ds["mask"].attrs["units"] = "none"
    ds["mask"].attrs["units"] = "class number"
    ds["mask"].attrs["units"] = "N/A"
    ds["mask"].attrs["units"] = "n/a"
    ds["mask"].attrs["units"] = "yes/no"
    ds["mask"].attrs["units"] = "dimensionless"
    ds["price"].attrs["units"] = "USD/MWh"
    ds["crowd"].attrs["units"] = "people/km2"
    ds["salt"].attrs["units"] = "psu"
    ds["charge"].attrs["units"] = "C"
    ds["x"].attrs["units"] = "colunits"
    query = {"q": "Oslo", "units": "metric"}
    layer.units = "norm"
    axes.quiver([0], [0], units="width")
