(** The search can fail, and the hypotheses of Theorem 3.2 can be met. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Zfr.
From Certify.Proofs Require Import PairingSmall PairingSearch ZfrFour.

Example search_needs_13 : ~~ search 3 3 (root_rows (gaussian (Z.pow 10 16)) 3).
Proof. vm_cast_no_check (erefl true). Qed.

Example mds_at_29 : Z_MDS 29 4 [fieldType of 'F_2].
Proof.
have prim_2 : two_is_primitive 29 by rewrite /two_is_primitive has_orderE; vm_compute.
exact/(@zfr_r4 29 _ isT erefl prim_2 (@char_Fp 2 isT)).1.
Qed.
