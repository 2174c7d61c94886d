(* This file is yours to change: ell never replaces it. *)
IMPLEMENTATION MODULE Position;
END Position.
