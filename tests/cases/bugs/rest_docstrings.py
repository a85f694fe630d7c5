import socket
import time

def dial(sock: socket.socket, patience):
    """Set up the link.

    :param patience: how long to wait for the peer, in milliseconds
    """
    sock.settimeout(patience)  # expect: scale
def dial_fixed(sock: socket.socket, patience):
    """:param patience: how long to wait for the peer, in milliseconds"""
    sock.settimeout(patience / 1000.0)

def uptime(boot):
    """
    :return: minutes since boot
    :rtype: float
    """
    return time.time() - boot  # expect: scale
def uptime_fixed(boot):
    """:return: minutes since boot"""
    return (time.time() - boot) / 60

def head(p, rho):
    """
    :param float p: gauge pressure (kPa)
    :param float rho: liquid density (kg/m3)
    :returns: column height (m)
    """
    from scipy.constants import g
    return p / (rho * g)  # expect: scale
def head_fixed(p, rho):
    """
    :param float p: gauge pressure (kPa)
    :param float rho: liquid density (kg/m3)
    :returns: column height (m)
    """
    from scipy.constants import g
    return 1000 * p / (rho * g)
