# A factory's site for small panels. Copy this file and put in the measurements of your own site.
version: 1
name: factory
angle_deg: 32.5  # from the panel's normal
polarisation: TM  # the electric field lies in the plane of incidence
antenna_distance_m: 6.15  # from an antenna's tip to the panel's centre
through_distance_m: 3.5  # tip to tip, during the through calibration
panel_length_m: 3.6  # in the plane of incidence
panel_width_m: 2.4
panel_height_m: 3.0  # of the face above the ground
antenna: log-periodic

# Fill these in for your panels: the correction for edge waves depends on them.
# panel_thickness_m: 0.127  # of the whole body
# backing_depth_m: 0.027  # of the metal backing below the face
