import math
import numpy as np

def capacity(bandwidth_hz, snr_db):
    return bandwidth_hz * np.log2(1 + snr_db)  # expect: level
def capacity_fixed(bandwidth_hz, snr_db):
    return bandwidth_hz * np.log2(1 + 10 ** (snr_db / 10))

def spectrum(p):
    peak_dB = np.log10(10 * p / p.min())  # expect: level
    return peak_dB
def spectrum_fixed(p):
    peak_dB = 10 * np.log10(p / p.min())
    return peak_dB

def output(tx_mw):
    tx_dbm = 20 * math.log10(tx_mw)  # expect: level
    return tx_dbm
def output_fixed(tx_mw):
    tx_dbm = 10 * math.log10(tx_mw)
    return tx_dbm

def amplify(in_volts, gain_db):
    out_volts = in_volts * math.pow(10, gain_db / 10)  # expect: level
    return out_volts
def amplify_fixed(in_volts, gain_db):
    out_volts = in_volts * math.pow(10, gain_db / 20)
    return out_volts

def radiated(feed_watts, antenna_gain_dB):
    return feed_watts * antenna_gain_dB  # expect: level
def radiated_fixed(feed_watts, antenna_gain_dB):
    return feed_watts * np.power(10.0, 0.1 * antenna_gain_dB)

def received(rssi_dbm):
    power_watts = 10 ** (rssi_dbm / 10)  # expect: scale
    return power_watts
def received_fixed(rssi_dbm):
    power_watts = 10 ** ((rssi_dbm - 30) / 10)
    return power_watts
