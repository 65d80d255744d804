"""The variables of SOP 1016's concentrations, with its symbols."""

from clpgen import Derived

from .. import variables as v

A_X = v.response.but("A_X")
A_IS = v.internal_standard_response.but("A_IS")
I_S = v.internal_standard_amount.but("I_S")
RRF = v.rrf.but("RRF", Derived("rrf"))
DF = v.dilution_factor.but("DF")
V_O = v.sample_volume.but("V_O")
V_T = v.final_volume.but("V_T")
V_I = v.injection_volume.but("V_I")
W_S = v.sample_weight.but("W_S")
D = v.moisture_factor.but("D", Derived("general/moisture_factor"))
