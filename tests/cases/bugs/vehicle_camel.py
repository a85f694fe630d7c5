class Car:
    def __init__(self, speedKph, massKg):
        self.speedKph, self.massKg = speedKph, massKg
    def kinetic(self):
        energyJoules = 0.5 * self.massKg * self.speedKph**2  # expect: scale
        return energyJoules
    def kinetic_fixed(self):
        energyJoules = 0.5 * self.massKg * (self.speedKph / 3.6) ** 2
        return energyJoules
    def speeding(self, limitMph):
        return self.speedKph > limitMph  # expect: scale
    def speeding_fixed(self, limitMph):
        return self.speedKph > limitMph * 1.609
    def roll(self, dtSeconds):
        distanceMeters = self.speedKph * 3.6 * dtSeconds  # expect: scale
        return distanceMeters
    def roll_fixed(self, dtSeconds):
        distanceMeters = self.speedKph / 3.6 * dtSeconds
        return distanceMeters

def pad(width_cm, depth_cm):
    area_m2 = width_cm * depth_cm / 100  # expect: scale
    return area_m2
def pad_fixed(width_cm, depth_cm):
    area_m2 = width_cm * depth_cm / 100**2
    return area_m2
