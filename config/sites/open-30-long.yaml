# The 30° site with the longer panel, for panels that are inspected at both angles.
version: 1
name: open-30-long
angle_deg: 30  # from the panel's normal
polarisation: TM  # the electric field lies in the plane of incidence
antenna_distance_m: 9.19  # from an antenna's tip to the panel's centre
through_distance_m: 3.5  # tip to tip, during the through calibration
panel_length_m: 6.5  # in the plane of incidence
panel_width_m: 3.5
panel_height_m: 3.0  # of the face above the ground
antenna: log-periodic

# Fill these in for your panels: the correction for edge waves depends on them.
# panel_thickness_m: 0.127  # of the whole body
# backing_depth_m: 0.027  # of the metal backing below the face
