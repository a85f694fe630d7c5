class Battery:
    def __init__(self, capacity_kwh):
        self.capacity_kwh = capacity_kwh
        self.stored_kwh = 0.0
    def charge(self, solar_kw, step_h):
        self.stored_kwh += solar_kw  # expect: dimension
    def charge_fixed(self, solar_kw, step_h):
        self.stored_kwh += solar_kw * step_h
    def drain(self, load_kw, step_minutes):
        self.stored_kwh -= load_kw * step_minutes  # expect: scale
    def drain_fixed(self, load_kw, step_minutes):
        self.stored_kwh -= load_kw * step_minutes / 60
    def runtime_hours(self, load_kw):
        return load_kw / self.stored_kwh  # expect: dimension
    def fixed_runtime_hours(self, load_kw):
        return self.stored_kwh / load_kw

def bill(df):
    df["used_kwh"] = df["used_joules"] / 1000  # expect: scale
def bill_fixed(df):
    df["used_kwh"] = df["used_joules"] / 3.6e6

def pack(cell_mah, nominal_volts):
    return dict(energy_wh=cell_mah * nominal_volts)  # expect: scale
def pack_fixed(cell_mah, nominal_volts):
    return dict(energy_wh=cell_mah * nominal_volts / 1000)
