(** Universally decodable matrices, and the normals by which the walks decide spanning.
    Rows, columns and matrices are counted from 0. *)
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Open Scope ring_scope.

(** L matrices of size N×K are UDMs: whenever the v_l ≤ N add up to K or more, the first v_l rows
    of each A_l, stacked, have rank K. This is slack 0, which implies every larger slack.
    [rowsub (widen_ord _) A] is the first v_l rows of A: [widen_ord] reads an index below v_l as one
    below N. [\mxcol_l] stacks the blocks, from l = 0 down. *)
Definition are_udms (F : fieldType) L N K (A : 'I_L -> 'M[F]_(N, K)) : Prop :=
  forall (v : 'I_L -> nat) (le_vN : forall l, (v l <= N)%N), (K <= \sum_l v l)%N ->
  \rank (\mxcol_l rowsub (widen_ord (le_vN l)) (A l)) = K.

(** * Lemma root-count *)

(** A point is [Some x], or [None] for ∞. Row n is (C(k, n)·x^(k−n))_k at x, and the unit vector
    at K−1−n at ∞. Where k < n the exponent is cut off at 0, and C(k, n) = 0. *)
Definition hasse_entry (R : ringType) K (point : option R) (n k : nat) : R :=
  if point is Some x then 'C(k, n)%:R * x ^+ (k - n) else (k + n + 1 == K)%N%:R.

Definition hasse_rows (R : ringType) N K (point : option R) : 'M[R]_(N, K) :=
  \matrix_(n, k) hasse_entry K point n k.

Definition root_count_statement : Prop :=
  forall (F : fieldType) L N K (beta : 'I_L -> option F),
  injective beta -> are_udms (fun l => hasse_rows N K (beta l)).

(** * Row udm.pascal
    Vontobel and Ganesan, An Explicit Construction of Universally Decodable Matrices, Proposition 9
    (for K = N), and On Universally Decodable Matrices for Space-Time Coding, Proposition 12.
    The second paper's condition N ≤ K ≤ L·N is not needed. *)

(** A_0 = I, A_1 = J (I with its columns reversed), and A_(l+2) has entries C(k, n)·α^(l(k−n)). *)
Definition pascal_matrix (R : ringType) N K (alpha : R) (l : nat) : 'M[R]_(N, K) :=
  \matrix_(n, k) match l with
                 | 0%N => (k == n :> nat)%:R
                 | 1%N => (k + n + 1 == K)%N%:R
                 | l.+2 => 'C(k, n)%:R * alpha ^+ (l * (k - n))
                 end.

(** The proposition: α is a primitive element of the field of q elements, and L ≤ q + 1. *)
Definition pascal_gives_udms : Prop :=
  forall (F : finFieldType) (alpha : F) L N K,
  (#|F|.-1).-primitive_root alpha -> (L <= #|F| + 1)%N ->
  are_udms (fun l : 'I_L => pascal_matrix N K alpha l).

(** The points 0, ∞, 1, α, α², ... *)
Definition pascal_point (R : ringType) (alpha : R) (l : nat) : option R :=
  match l with 0%N => Some 0 | 1%N => None | l.+2 => Some (alpha ^+ l) end.

(** The verifier builds the matrices as the Hasse rows at these points. So by root-count, any α
    will do for which the first L points are distinct. *)
Definition pascal_is_hasse : Prop :=
  forall (R : ringType) (alpha : R) N K l,
  pascal_matrix N K alpha l = hasse_rows N K (pascal_point alpha l).

Definition udm_pascal_statement : Prop := pascal_gives_udms /\ pascal_is_hasse.

(** * Lemma common-normals
    A set of vectors is the rows of a matrix; [col_mx S V] is S above V, and [row_mx N n] is N
    beside n. *)

(** The columns of N are a basis of the vectors orthogonal to the rows of S, its null space. *)
Definition are_normals (F : fieldType) m K d (S : 'M[F]_(m, K)) (N : 'M[F]_(K, d)) : Prop :=
  (forall x : 'cV_d, N *m x = 0 -> x = 0) /\
  (forall y : 'cV_K, S *m y = 0 <-> exists x, y = N *m x).

(** A walk starts with no vector picked. Its normals are the columns of any invertible matrix. *)
Definition normals_of_nothing : Prop :=
  forall (F : fieldType) K (N : 'M[F]_K), N \in unitmx -> are_normals (0 : 'M_(0, K)) N.

(** The normals of S and V together come from the null space X of V·N. *)
Definition normals_of_more : Prop :=
  forall (F : fieldType) m K d v e (S : 'M[F]_(m, K)) (N : 'M_(K, d))
         (V : 'M_(v, K)) (X : 'M_(d, e)),
  are_normals S N -> are_normals (V *m N) X -> are_normals (col_mx S V) (N *m X).

(** A set spans the space exactly when only 0 is orthogonal to it. *)
Definition spans_iff_no_normal : Prop :=
  forall (F : fieldType) m K (S : 'M[F]_(m, K)),
  \rank S = K <-> forall y : 'cV_K, S *m y = 0 -> y = 0.

(** The number of normals gives the rank, and a vector lies in the span of S exactly when all its
    values on the normals are zero. *)
Definition normals_decide_span : Prop :=
  forall (F : fieldType) m K d (S : 'M[F]_(m, K)) (N : 'M_(K, d)), are_normals S N ->
  (\rank S + d = K)%N /\ forall r : 'rV_K, (r <= S)%MS <-> r *m N = 0.

(** One more row r, with a pivot r·n ≠ 0, turns each other normal n_j into n_j − (r·n_j / r·n)·n. *)
Definition pivot (F : fieldType) K (r : 'rV[F]_K) (n : 'cV_K) : F := (r *m n) 0 0.

Definition eliminate (F : fieldType) K d (r : 'rV[F]_K) (N : 'M_(K, d)) (n : 'cV_K) : 'M_(K, d) :=
  N - n *m ((pivot r n)^-1 *: (r *m N)).

Definition normals_after_pivot : Prop :=
  forall (F : fieldType) m K d (S : 'M[F]_(m, K)) (N : 'M_(K, d)) n r,
  are_normals S (row_mx N n) -> pivot r n != 0 -> are_normals (col_mx S r) (eliminate r N n).

(** The walk over prefixes. The normals N, n of S are dual to the rows B, b. *)
Definition dual_normals : Prop :=
  forall (F : fieldType) m K d (S : 'M[F]_(m, K)) (N : 'M_(K, d)) n (B : 'M_(d, K)) (b r : 'rV_K),
  are_normals S (row_mx N n) -> col_mx B b *m row_mx N n = 1%:M ->
  [/\ (* the vectors orthogonal to S and B are the multiples of n; *)
      are_normals (col_mx S B) n,
      (* r can replace b exactly when its pivot is not zero; *)
      \rank (col_mx (col_mx S B) r) = K <-> pivot r n != 0,
      (* the new normals are dual to B; *)
      B *m eliminate r N n = 1%:M
    & (* and to pick b itself is only to drop n. *)
      pivot b n = 1 /\ eliminate b N n = N].

Definition common_normals_statement : Prop :=
  normals_of_nothing /\ normals_of_more /\ spans_iff_no_normal /\ normals_decide_span /\
  normals_after_pivot /\ dual_normals.
